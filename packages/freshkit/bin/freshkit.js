#!/usr/bin/env node
// Not in dist, so that a package manager can link it before the package is built.
import '../dist/cli/main.js'

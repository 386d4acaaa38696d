packages:
  - packages/*
  - apps/*

verifyDepsBeforeRun: install

allowBuilds:
  node: true
  msw: false
  esbuild: false

permissions:
  '@reduxjs/toolkit':
    skills: false

packages:
  - packages/*
  - apps/*
# Packages name each other by version, so that npm can pack them as well as pnpm.
linkWorkspacePackages: true

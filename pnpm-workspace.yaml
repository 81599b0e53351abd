packages:
  - packages/*
# These ship their binaries as registry packages; their install scripts only double-check that.
ignoredBuiltDependencies:
  - "@swc/core"
  - msgpackr-extract

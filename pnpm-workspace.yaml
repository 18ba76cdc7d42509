packages:
  - packages/*
  - apps/*
  - scripts/bench

# Tests and scripts anywhere may import the workspace’s packages. They are not dependencies of the root,
# which plain npm must be able to install from git.
publicHoistPattern:
  - '@scenewright/*'

packages:
  - packages/*
  - apps/*
  - scripts/bench

# Tests and scripts anywhere may import the workspace’s packages. They are not dependencies of the root,
# which plain npm must be able to install from git.
publicHoistPattern:
  - '@scenewright/*'

# The tests load model-viewer's own bundle, which holds the three that it asks for.
peerDependencyRules:
  allowedVersions:
    '@google/model-viewer>three': '*'

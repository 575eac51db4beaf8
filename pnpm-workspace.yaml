packages:
  - packages/*
  - editors/*

overrides:
  # lowlight asks for 11.11, and our grammars should run on the parser that they were released with.
  lowlight>highlight.js: ^11.12.0

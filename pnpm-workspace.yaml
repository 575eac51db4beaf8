packages:
  - packages/*
  - editors/*

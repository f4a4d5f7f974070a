timeout: 5s
bail: true
require:
  - ./setup.js

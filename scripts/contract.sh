# argdef on itself: the command lines in the docs must parse, and the workbench must take what its releases took.
set -eu
workbench=build/lib/tools/workbench/workbench.js

for app in "$workbench" example/ship/app.js; do
  node dist/bin/argdef.js lint "$app" README.md docs/*.md
done
for release in test/releases/*.json; do
  node dist/bin/argdef.js diff "$release" "$workbench"
done

// Loaded by `npm run test:all`: the random tests run every round, and the hard inputs have their full size.
process.env.ARGDEF_FULL = '1'

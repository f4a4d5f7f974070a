// Loaded by `npm run test:all`: the random tests run every round, the hard inputs have their full size,
// and the types meet both compilers.
process.env.ARGDEF_FULL = '1'

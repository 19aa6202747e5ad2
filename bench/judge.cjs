/** Whether the page changes on a trace's own axis and on the other one are what it expects. */
exports.isPagedRight = ({ expect }, moves, crossMoves) =>
  String(crossMoves) === String(expect.crossMoves ?? []) &&
  (expect.moves
    ? String(moves) === String(expect.moves)
    : moves.length >= expect.min &&
      moves.length <= expect.max &&
      moves.every((move) => move === expect.direction))

% The Crowded Chessboard with n queens, n rooks, 2n-2 bishops and k knights:
% clingo -c n=8 -c k=22 crowded.lp
cell(1..n, 1..n).
straight((row, Y), X, Y) :- cell(X, Y).
straight((column, X), X, Y) :- cell(X, Y).
slanting((falling, X - Y), X, Y) :- cell(X, Y), |X - Y| < n - 1.
slanting((rising, X + Y), X, Y) :- cell(X, Y), |X + Y - n - 1| < n - 1.
rim((1; n), 1..n). rim(1..n, (1; n)).
leap(1, (2; -2)). leap(2, (1; -1)).

{ at(Piece, X, Y) : straight(Line, X, Y) } = 1 :- straight(Line, _, _), Piece = (queen; rook).
:- slanting(Line, _, _), #count { X : slanting(Line, X, Y), at(queen, X, Y) } > 1.

% So many bishops stand on the rim, one on each diagonal; by symmetry, two take the top corners.
{ at(bishop, X, Y) : slanting(Line, X, Y), rim(X, Y) } = 1 :- slanting(Line, _, _).
:- X = (1; n), not at(bishop, X, 1).

{ at(knight, X, Y) : cell(X, Y) } = k.
:- at(knight, X, Y), leap(A, B), at(knight, X + A, Y + B).

:- cell(X, Y), #count { Piece : at(Piece, X, Y) } > 1.
#show at/3.

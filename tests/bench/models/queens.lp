% M-Queens on an n x n board: clingo -c n=12 queens.lp
cell(1..n, 1..n).
on((row, Y), X, Y) :- cell(X, Y).
on((column, X), X, Y) :- cell(X, Y).
on((falling, X - Y), X, Y) :- cell(X, Y).
on((rising, X + Y), X, Y) :- cell(X, Y).

{ queen(X, Y) : cell(X, Y) }.
taken(Line) :- on(Line, X, Y), queen(X, Y).
:- taken(Line), #count { X, Y : on(Line, X, Y), queen(X, Y) } > 1.
:- cell(X, Y), not taken(Line) : on(Line, X, Y).

#minimize { 1, Y : taken((row, Y)) }.
#show queen/2.

% Rook placement. Facts: in(Segment, X, Y) twice for each open cell; clue(X, Y, Number).
#defined clue/3.
open(X, Y) :- in(_, X, Y).
step(0, (1; -1)). step((1; -1), 0).

{ rook(X, Y) : open(X, Y) }.
taken(Segment) :- in(Segment, X, Y), rook(X, Y).
:- taken(Segment), #count { X, Y : in(Segment, X, Y), rook(X, Y) } > 1.
:- open(X, Y), not taken(Segment) : in(Segment, X, Y).
:- clue(X, Y, Number), #count { A, B : step(A, B), rook(X + A, Y + B) } != Number.
#show rook/2.

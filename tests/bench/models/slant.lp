% Slant. Facts: size(Width, Height) in cells; clue(X, Y, Number) on vertices, from 0.
#defined clue/3.
cell(0..W - 1, 0..H - 1) :- size(W, H).
vertex(0..W, 0..H) :- size(W, H).

{ falls(X, Y) : cell(X, Y) }.
edge((X, Y), (X + 1, Y + 1)) :- falls(X, Y).
edge((X + 1, Y), (X, Y + 1)) :- cell(X, Y), not falls(X, Y).
joins(A, B) :- edge(A, B).
joins(A, B) :- edge(B, A).
:- clue(X, Y, Number), #count { Other : joins((X, Y), Other) } != Number.

% A loop would cut the vertices inside it off from the border.
free((X, Y)) :- vertex(X, Y), size(W, H), X * Y * (W - X) * (H - Y) = 0.
free(B) :- free(A), joins(A, B).
:- vertex(X, Y), not free((X, Y)).
#show falls/2.

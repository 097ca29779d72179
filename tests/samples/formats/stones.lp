% Four stones.
#const n=5.
stone((0,0),1). stone((1,0),2).
stone((0,1),3).
stone((5, 2), 4).

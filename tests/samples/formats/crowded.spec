crowded:6x5,knights=4,kings=max,goal=fewest

# shimura: modular_polynomial
# curve: "10"
# label: "X_0^10(1)/W_10"
# coordinate: "t is inf, 0 and 2 at the CM points of discriminants -8, -3 and -20"
# level: 3
R.<x, y> = PolynomialRing(ZZ)
Phi = """
[4,2] 21609
[4,1] -36750
[4,0] 15625
[3,3] 33614
[3,2] -798210
[3,1] 1674720
[3,0] 360000
[2,2] 8025390
[2,1] -12612480
[2,0] 2764800
[1,1] 2908160
[1,0] 7077888
"""
Phi = {tuple(map(int, e[1:-1].split(","))): ZZ(c) for e, c in map(str.split, Phi.strip().splitlines())}
Phi = R({**Phi, **{e[::-1]: c for e, c in Phi.items()}})

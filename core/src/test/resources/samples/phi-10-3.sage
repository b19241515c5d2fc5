# shimura: modular_polynomial
# curve: "10"
# label: "X_0^10(1)/W_10"
# coordinate: "t is inf, 0 and 2 at the CM points of discriminants -8, -3 and -20"
# level: 3
R.<x, y> = PolynomialRing(ZZ)
Phi = (21609*(x^4*y^2 + x^2*y^4)
- 36750*(x^4*y + x*y^4)
+ 15625*(x^4 + y^4)
+ 33614*x^3*y^3
- 798210*(x^3*y^2 + x^2*y^3)
+ 1674720*(x^3*y + x*y^3)
+ 360000*(x^3 + y^3)
+ 8025390*x^2*y^2
- 12612480*(x^2*y + x*y^2)
+ 2764800*(x^2 + y^2)
+ 2908160*x*y
+ 7077888*(x + y))

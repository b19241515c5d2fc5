\\ Phi_N on X_0^D(1)/W_D, slowly, by code that has nothing in common with the Java program. See README.md.
\\ A curve C is [D, finite elliptic loci [[polynomial in x, order]], order at infinity, p0, Phi_p0(x, y)].
x; y; z = varhigher("z");
dimS(C, k) = max(0, 1 - k + sum(i = 1, #C[2], poldegree(C[2][i][1]) * floor(k/2*(1-1/C[2][i][2]))) + floor(k/2*(1-1/C[3])));
ellDen(C, k) = prod(i = 1, #C[2], C[2][i][1]^floor(k/2*(1-1/C[2][i][2])));

\\ Basis of weight k: f_i = t'^(k/2) t^i / ellDen(k), 0 <= i < d. Row i holds the coordinates of T f_i.
heckeFromPhi(C, P, p, k) = {
  my(d = dimS(C,k), E = ellDen(C,k), M = matrix(d,d), xs = List(), a = 0);
  while (#xs < d, a++; if (subst(pollead(P,y)*E,x,a) && poldisc(subst(P,x,a)) && polresultant(subst(P,x,a),subst(E,x,y)), listput(xs,a)));
  for (j = 1, d,
    my(a = xs[j], H = subst(P,x,a), u = Mod(-subst(deriv(P,x),x,a), H) / deriv(H,y));
    my(c = u^(k/2) / subst(E,x,y) * subst(E,x,a) * p^(k/2-1));
    for (i = 1, d, M[i,j] = trace(c); c *= y));
  M * matrix(d,d,i,j,xs[j]^(i-1))^-1;
}
\\ Eichler's formula for the trace of T_n (n prime to D) on the W_D-invariant forms of weight k.
EMBED = Map();
embeddings(D, disc) = my(w); if (!mapisdefined(EMBED,[D,disc],&w), w = countEmbeddings(D,disc); mapput(~EMBED,[D,disc],w)); w;
countEmbeddings(D, disc) = {
  my([d0,f] = coredisc(disc,1), q = factor(D)[,1]);
  sumdiv(f, g, my(e = d0*g^2); qfbclassno(e) / if(e==-3,3,if(e==-4,2,1)) * prod(i=1,#q, if (g%q[i], 1-kronecker(d0,q[i]), 0)));
}
traceTerms(D, n) = {
  my(L = List());
  fordiv(D, m, for (r = 0, sqrtint((4*n-1)\m), my(w = embeddings(D, m*(m*r^2-4*n))); if (w, listput(L, [m*r^2, w*if(r,2,1)]))));
  Vec(L);
}
\\ gegen(k, s^2, n) = (a^(k-1) - b^(k-1))/(a - b), a + b = s, ab = n
gegen(k, s2, n) = my(v = [s2-2*n, -n^2; 1, 0]^(k/2-1) * [1, -1/n]~); v[1];
heckeTrace(D, k, n, terms = traceTerms(D,n)) = {
  (if (issquare(n), (k-1)/12*eulerphi(D)*n^(k/2-1)) - sum(i=1,#terms, terms[i][2]*gegen(k,terms[i][1],n))/2) / numdiv(D);
}
TERMS = Map();
tr(D, k, n) = my(t); if (!mapisdefined(TERMS,[D,n],&t), t = traceTerms(D,n); mapput(~TERMS,[D,n],t)); heckeTrace(D,k,n,t);
trProd(D, k, a, b) = sumdiv(gcd(a,b), e, e^(k-1) * tr(D,k,a*b/e^2));
\\ T_n as a polynomial in T_p0, read off the trace form (Jacquet-Langlands).
hecke(C, n, k, P0 = C[5]) = {
  my(D = C[1], p0 = C[4], d = dimS(C,k), A = heckeFromPhi(C,P0,p0,k), idx = List(), a = 0, G);
  if (d == 0, return(A));
  while (#idx < d, a++; if (gcd(a,D) == 1, listput(idx,a)));
  while (G = matrix(#idx,#idx,i,j,trProd(D,k,idx[i],idx[j])); matrank(G*Mod(1,2^61-1)) < d, until (gcd(a,D) == 1, a++); listput(idx,a));
  my(keep = matindexrank(G*Mod(1,2^61-1))[1]); idx = vector(d,i,idx[keep[i]]); G = vecextract(G,keep,keep);
  my(M = matsolve(G, matrix(d,d,i,j, trProd(D,k,idx[i],p0*idx[j]) + if (idx[j]%p0, 0, p0^(k-1)*trProd(D,k,idx[i],idx[j]/p0)))));
  my(K = matrix(d,d), v = matsolve(G, vectorv(d,i,tr(D,k,idx[i]))));
  for (j = 1, d, K[,j] = v; v = M*v);
  my(c = matsolve(K, matsolve(G, vectorv(d,i,trProd(D,k,idx[i],n)))), den = denominator(c));
  (subst(Polrev(c*den,z), z, A) + matrix(d,d)) / den;
}

primitive(P) = P = P / content(P, 1); P * sign(pollead(pollead(P, y), x));
\\ sum_j f(gamma_j)/F^m for f = g(t) F^m, F the form of weight k with coordinate polynomial 1
powerSum(C, T, p, k, m, g) = {
  my(r = ellDen(C,k*m) / ellDen(C,k)^m);
  Polrev(Vecrev(g*r, #T) * T) / r / p^(k*m/2-1);
}
newton(S) = my(e = vector(#S+1)); e[1] = 1; for (n = 1, #S, e[n+1] = sum(i=1,n,(-1)^(i-1)*e[n-i+1]*S[i]) / n); e;
leastWeight(C, d) = my(k = 4); while (dimS(C,k) < d, k += 2); k;
\\ Phi_p as the norm of the form (y - t) A, where A and t A are forms of one weight.
phiByNorm(C, p) = {
  my(k = leastWeight(C,2), P0 = C[5], T = vector(p+1, m, hecke(C,p,k*m,P0)), ys = [0..p+1]);
  my(mom = vector(p+1, m, vector(m+1, i, powerSum(C,T[m],p,k,m,x^(i-1)))));
  my(vals = vector(p+2, j, newton(vector(p+1, m, sum(i=0,m,binomial(m,i)*ys[j]^(m-i)*(-1)^i*mom[m][i+1])))[p+2]));
  my(P = sum(i=0, vecmax(apply(v->poldegree(v,x),vals)), x^i * polinterpolate(ys, vector(p+2,j,polcoef(vals[j],i,x)), y)));
  primitive(P / gcd(vector(p+2, i, polcoef(P,i-1,y))));
}

\\ The same objects modulo a prime l, by the moment method: reaches levels in the hundreds.
\\ Entry m is Tr T_n on weight m*STEP, for every such weight up to TOP.
traceRow(D, n, l) = {
  my(t = traceTerms(D,n), w = Mod(vector(#t,i,t[i][2]),l), out = vector(TOP/STEP), c = vector(#t), u = c, v = c, nk = Mod(n,l)^STEP);
  for (i = 1, #t,
    my(s2 = Mod(t[i][1],l));
    c[i] = trace([s2-2*n, -n^2; 1, 0]^(STEP/2)); u[i] = gegen(STEP,s2,n); v[i] = Mod(-1/n,l));
  for (m = 1, #out, my(k = m*STEP);
    out[m] = (if (issquare(n), (k-1)/12*eulerphi(D)*Mod(n,l)^(k/2-1)) - w*u~/2) / numdiv(D);
    [u, v] = [vector(#t,i,c[i]*u[i]) - nk*v, u]);
  out;
}
heckeSeedMod(C, P, k, l) = {
  my(d = dimS(C,k), E = ellDen(C,k)*Mod(1,l), M = matrix(d,d), xs = vector(d,j,Mod(1000+j,l)), p = C[4]);
  for (j = 1, d,
    my(a = xs[j], H = subst(P,x,a), u = Mod(-subst(deriv(P,x),x,a), H) / deriv(H,y));
    my(c = u^(k/2) / subst(E,x,y) * subst(E,x,a) * Mod(p,l)^(k/2-1));
    for (i = 1, d, M[i,j] = trace(c); c *= y));
  M * matrix(d,d,i,j,xs[j]^(i-1))^-1;
}
ROWS = Map(); TOP = 0; STEP = 0;
trm(D, k, n, l) = my(t); if (!mapisdefined(ROWS,n,&t), t = traceRow(D,n,l); mapput(~ROWS,n,t)); t[k/STEP];
trmProd(D, k, a, b, l) = sumdiv(gcd(a,b), e, Mod(e,l)^(k-1) * trm(D,k,a*b/e^2,l));
\\ The sum over the cyclic N-isogenies, without the factor N^(k/2-1).
cosetSumMod(C, N, k, l, P0) = {
  my(D = C[1], p0 = C[4], d = dimS(C,k), A = heckeSeedMod(C,P0,k,l), idx = List(), a = 0, G);
  while (#idx < d, a++; if (gcd(a,D) == 1, listput(idx,a)));
  while (G = matrix(#idx,#idx,i,j,trmProd(D,k,idx[i],idx[j],l)); matrank(G) < d, until (gcd(a,D) == 1, a++); listput(idx,a));
  my(keep = matindexrank(G)[1]); idx = vector(d,i,idx[keep[i]]); G = vecextract(G,keep,keep)^-1;
  my(M = G * matrix(d,d,i,j, trmProd(D,k,idx[i],p0*idx[j],l) + if (idx[j]%p0, 0, Mod(p0,l)^(k-1)*trmProd(D,k,idx[i],idx[j]/p0,l))));
  my(K = matrix(d,d), v = G * vectorv(d,i,trm(D,k,idx[i],l)));
  for (j = 1, d, K[,j] = v; v = M*v);
  my(c = matsolve(K, G * vectorv(d,i, sumdiv(core(N,1)[2], e, moebius(e) * trmProd(D,k,idx[i],N/e^2,l) / Mod(N/e^2,l)^(k/2-1)))));
  subst(Polrev(c,z), z, A) + matrix(d,d);
}
degreeOf(N) = N * vecprod([1+1/q | q <- factor(N)[,1]~]);
monomials(n) = my(L = List(), m = 0); while (#L < n, for (i = 0, m, if (#L < n, listput(L,[m,i]))); m++); Vec(L);
\\ mom[m][i+1] = sum_j a_j^m y_j^i, a polynomial in x
moments(C, N, l) = {
  my(k = leastWeight(C,2), mon = monomials(degreeOf(N)), top = 2*mon[#mon][1]+1, P0 = C[5]);
  ROWS = Map(); TOP = k*top; STEP = k;
  vector(top, m, my(T = cosetSumMod(C,N,k*m,l,P0), r = ellDen(C,k*m) / ellDen(C,k)^m);
    vector(m+1, i, Polrev(Vecrev(x^(i-1)*r, #T) * T) / r));
}
pencil(mom, n, x0) = {
  my(mon = monomials(n), v = subst(mom, x, x0));
  vector(2, e, matrix(n, n, i, j, v[mon[i][1]+mon[j][1]+1][mon[i][2]+mon[j][2]+e]));
}
\\ The monic polynomial whose roots are the N-neighbours of x0.
fibre(mom, N, x0) = my([H0,H1] = pencil(mom, degreeOf(N), x0)); charpoly(matsolve(H0,H1), y);
\\ Phi_N(12345, 678) / Phi_N(12345, 91011) modulo 2^61 - 1.
fingerprint(C, N) = my(f = fibre(moments(C,N,2^61-1), N, 12345)); lift(subst(f,y,678) / subst(f,y,91011));

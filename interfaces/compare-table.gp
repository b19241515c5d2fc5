\\ Compares a table of quotients with shimura's models: read("shimura.gp"); read("compare-table.gp"); ?shimura_compare.

compare_cells(line) = strsplit(strjoin(strsplit(line, strchr(13)), ""), "\t");

\\ Returns the rows of a table, each as a Map from the names in its header.
compare_rows(lines) =
{
  my(names = compare_cells(lines[1]));
  vector(#lines - 1, i,
    my(cells = compare_cells(lines[i + 1]), row = Map());
    for (j = 1, min(#names, #cells), if (cells[j] != "" && cells[j] != "-", mapput(row, names[j], cells[j])));
    row);
}

\\ A table is data, so nothing but arithmetic in x is evaluated.
compare_value(text) =
{
  if (setminus(Set(Vec(text)), Set(Vec("0123456789x+-*/^()[], "))), error("this is no polynomial in x: ", text));
  eval(text);
}

\\ Returns F(ax + b, cx + d), for F as a binary form of degree n.
compare_move(F, n, M) = substvec(subst(F, 'x, 'x / 'y) * 'y^n, ['x, 'y], [M[1, 1] * 'x + M[1, 2], M[2, 1] * 'x + M[2, 2]]);

\\ Returns the matrix that takes 0, 1 and infinity to three points.
compare_frame(u, v, w) = [w * (v - u), u * (w - v); v - u, w - v];

\\ Tells whether a Moebius map over Q takes F to G times a square. The roots propose it, and it is checked exactly.
compare_equivalent(F, G) =
{
  my(n = poldegree(F) + poldegree(F) % 2, finite, r, s, back);
  if (n != poldegree(G) + poldegree(G) % 2, return (0));
  finite = ((H) -> my(k = 0); while (!subst(H, 'x, k), k++); compare_move(H, n, [k, 1; 1, 0]));
  F = finite(F); G = finite(G);
  localbitprec(512 + 8 * (exponent(F / content(F)) + exponent(G / content(G))));
  r = polroots(F); s = polroots(G); back = compare_frame(s[1], s[2], s[3])^-1;
  forvec (v = vector(3, i, [1, n]),
    if (#Set(v) == 3,
      my(M = compare_frame(r[v[1]], r[v[2]], r[v[3]]) * back, ratio);
      M /= if (exponent(M[1, 1]) > exponent(M[1, 2]), M[1, 1], M[1, 2]);
      if (exponent(imag(M)) < -256,
        ratio = simplify(compare_move(F, n, bestappr(real(M), 2^(getlocalbitprec() \ 3))) / G);
        if (type(ratio) != "t_POL" && type(ratio) != "t_RFRAC" && ratio && issquare(ratio), return (1)))));
  0;
}

\\ Returns the primes at which the conic y^2 = F(x) has no point. They determine it.
compare_conic(F) =
{
  my(a, d);
  if (poldegree(F) < 2, return ([]));
  a = pollead(F); d = poldisc(F);
  [p | p <- factor(2 * abs(numerator(a * d) * denominator(a) * denominator(d) * numerator(a)))[, 1]~, hilbert(a, d, p) < 0];
}

compare_jacobian(F) = ellminimalmodel(ellinit(ellfromeqn('y^2 - F)))[1..5];

\\ Two quartics that are not equivalent may still give one curve, unless their Jacobians differ.
compare_equations(F, G, genus) =
{
  if ((poldegree(G) - 1) \ 2 != genus, return ("different"));
  if (genus == 0, return (if (compare_conic(F) == compare_conic(G), "same", "different")));
  if (compare_equivalent(F, G), return ("same"));
  if (genus == 1 && compare_jacobian(F) == compare_jacobian(G), "same Jacobian", "different");
}

\\ Returns the verdict on one cell, given the row that shimura prints.
compare_cell(name, theirs, ours) =
{
  my(own, verdicts);
  if (!mapisdefined(ours, if (name == "F" || name == "equation" || name == "candidates", "hyperelliptic", name), &own),
    return ("undecided"));
  if (name == "genus" || name == "point",
    return (if (own == "unknown" || theirs == "unknown", "undecided", own == theirs, "same", "different")));
  if (name == "jacobian",
    my(E = ellinit(if (Vec(theirs)[1] == "[", compare_value(theirs), theirs)));
    return (if (ellminimalmodel(E)[1..5] == eval(own), "same", "different")));
  verdicts = Set([compare_equations(eval(own), compare_value(G), eval(mapget(ours, "genus"))) | G <- strsplit(theirs, ";")]);
  if (setsearch(verdicts, "same"), "same", setsearch(verdicts, "same Jacobian"), "same Jacobian", "different");
}

shimura_compare(file) =
{
  my(models = Map(), counts = Map(), known = Set(shimura_run(["curves", "--format", "tsv"])), found);
  known = Set([compare_cells(line)[1] | line <- known]);
  foreach (compare_rows([line | line <- readstr(file), line != ""]), row,
    my(M = mapget(row, "M"), pair = Str(mapget(row, "D"), if (M == "1", "", Str(",", M))), W, all, ours, cell, key);
    if (!setsearch(known, pair), next);
    if (!mapisdefined(models, pair, &all),
      all = compare_rows(shimura_run(["model", "--curve", pair, "--all", "--format", "tsv"])); mapput(models, pair, all));
    W = Set(compare_value(Str("[", mapget(row, "involutions"), "]")));
    ours = [model | model <- all, eval(Str("[", mapget(model, "involutions"), "]")) == W];
    if (!ours, error("the involutions ", W, " of curve ", pair, " are no group"));
    foreach (["genus", "point", "jacobian", "F", "equation", "candidates"], name,
      if (mapisdefined(row, name, &cell),
        key = [name, compare_cell(name, cell, ours[1])];
        if (key[2] == "different", print(mapget(ours[1], "curve"), ": the table has another ", name, ", ", cell));
        mapput(counts, key, if (mapisdefined(counts, key, &found), found, 0) + 1))));
  [concat(key, mapget(counts, key)) | key <- Vec(counts)];
}
{
addhelp(shimura_compare, Str(
  "shimura_compare(file): compares a table of quotients with shimura's models, prints each difference, and returns the ",
  "triples [column, verdict, count]. See docs/models.md for the columns."));
}

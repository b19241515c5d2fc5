package org.shimura.format;

import org.shimura.ShimuraCurve;
import org.shimura.format.Value.Table;

/**
 * A document for people. Headings, sentences and names are this package's own words, in which mathematics is written in
 * LaTeX, between dollar signs in the first two. Anyone else's words come as a {@link Value.Text}.
 */
interface Page {
    void heading(String words);

    void sentence(String words);

    /** Writes words followed by free text. */
    void quotation(String words, String text);

    void equation(String name, Value value);

    void table(Table table);

    /** Starts a document about a curve. */
    default void title(String words, ShimuraCurve curve) {
        quotation(words + " on curve " + curve.name() + ": ", curve.label());
        if (!curve.coordinate().isEmpty()) {
            quotation("Coordinate: ", curve.coordinate());
        }
    }
}

package org.shimura.core.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import org.shimura.internal.Interruption;

/** Reads the JSON form of Phi_N, with its keys in any order. Unknown keys are skipped. */
final class JsonPolynomial {
    private final JsonParser json;
    private final CoefficientList coefficients;

    private JsonPolynomial(JsonParser json, CoefficientList coefficients) {
        this.json = json;
        this.coefficients = coefficients;
    }

    static Map<Integer, Long> read(Reader reader, CoefficientList coefficients, String curve, int level)
            throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA)
                .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(ExpressionParser.MAX_NESTING)
                        .maxNumberLength(Lexer.MAX_DIGITS)
                        .maxStringLength(2 * Lexer.MAX_DIGITS + 2)
                        .build())
                .build();
        try (JsonParser json = factory.createParser(reader)) {
            try {
                return new JsonPolynomial(json, coefficients).document(curve, level);
            } catch (JsonProcessingException e) {
                // The rest of Jackson's message is about its own settings.
                String reason = e.getOriginalMessage().split(" \\(for |: enable |, from `| \\(start |\\R", 2)[0];
                throw place(json.currentLocation()).error("not valid JSON: " + TextFiles.excerpt(reason));
            }
        }
    }

    private Map<Integer, Long> document(String curve, int level) throws IOException {
        boolean symmetric = true;
        boolean found = false;
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken token = json.nextToken();
            switch (key) {
                case "format" -> require("is in format", "this release reads", "" + PolynomialFile.JSON_FORMAT);
                case "report" -> require("holds the report", "verification needs", "modular_polynomial");
                case "curve" -> require("is for curve", "it is being checked against curve", curve);
                case "level" -> require("is for level", "it is being checked against level", "" + level);
                case "modulus" -> {
                    if (token != JsonToken.VALUE_NULL) {
                        throw place().error(PolynomialFile.reduced(json.getText()));
                    }
                }
                case "symmetric" -> {
                    expect(token.isBoolean(), "true or false");
                    symmetric = token == JsonToken.VALUE_TRUE;
                }
                case "terms" -> {
                    terms();
                    found = true;
                }
                default -> json.skipChildren();
            }
        }
        expect(found, "the key \"terms\"");
        expect(json.nextToken() == null, "nothing after the object");
        return coefficients.polynomial(symmetric);
    }

    private void require(String claim, String but, String expected) throws IOException {
        if (!json.getText().equals(expected) && !json.getText().equals(expected + ".0")) {
            throw place().error("the file " + claim + " " + TextFiles.excerpt(json.getText()) + ", but " + but + " "
                    + expected);
        }
    }

    private void terms() throws IOException {
        expect(json.currentToken() == JsonToken.START_ARRAY, "a list of terms");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Interruption.check();
            expect(json.currentToken() == JsonToken.START_ARRAY, "a term [i, j, \"c\"]");
            Source.Place place = place();
            coefficients.put(place, exponent(), exponent(), coefficient());
            expect(json.nextToken() == JsonToken.END_ARRAY, "']' to end the term");
        }
    }

    private int exponent() throws IOException {
        expect(
                json.nextToken().isScalarValue() && json.getText().matches("\\d{1,9}(?:\\.0)?"),
                "an exponent from 0 to " + SparseRing.MAX_DEGREE);
        return Integer.parseInt(json.getText().replace(".0", ""));
    }

    private long coefficient() throws IOException {
        JsonToken token = json.nextToken();
        expect(
                token == JsonToken.VALUE_STRING
                        || (token != null && token.isNumeric() && json.getText().matches("-?\\d++(?:\\.0++)?")),
                "an exact coefficient");
        return coefficients.coefficient(place(), json.getText());
    }

    private void expect(boolean found, String expected) {
        if (!found) {
            throw place().error("expected " + expected);
        }
    }

    private Source.Place place() {
        return place(json.currentTokenLocation());
    }

    private static Source.Place place(JsonLocation location) {
        return new Source.Place(location.getLineNr(), Math.max(1, location.getColumnNr()));
    }
}

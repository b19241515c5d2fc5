package org.shimura.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.util.Locale;
import org.shimura.core.text.PolynomialFile;
import org.shimura.format.Value.Count;
import org.shimura.format.Value.Fields;
import org.shimura.format.Value.Flag;
import org.shimura.format.Value.Formula;
import org.shimura.format.Value.Matrix;
import org.shimura.format.Value.Sequence;
import org.shimura.format.Value.Table;
import org.shimura.format.Value.Text;

/** Writes a result as one JSON object. No other writer loads Jackson. */
final class JsonWriter {
    private final Output out;
    private final JsonGenerator json;

    private JsonWriter(Output out, JsonGenerator json) {
        this.out = out;
        this.json = json;
    }

    static void write(Output out, Sheet sheet) throws IOException {
        // It is not closed: that would end the brackets of a failed document, and close the caller's stream.
        JsonGenerator json = new JsonFactory().createGenerator(out.stream());
        json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
        JsonWriter writer = new JsonWriter(out, json);
        json.writeStartObject();
        json.writeNumberField("format", PolynomialFile.JSON_FORMAT);
        json.writeStringField("report", sheet.report().name().toLowerCase(Locale.ROOT));
        writer.members(sheet.about());
        writer.members(sheet.results());
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void members(Fields fields) throws IOException {
        for (int i = 0; i < fields.names().size(); i++) {
            if (fields.values().get(i) instanceof LongPolynomial polynomial) {
                terms(polynomial);
            } else {
                json.writeFieldName(fields.names().get(i));
                value(fields.values().get(i));
            }
        }
    }

    private void value(Value value) throws IOException {
        if (value instanceof Text text) {
            json.writeString(text.text());
        } else if (value instanceof Count count) {
            json.writeNumber(count.value());
        } else if (value instanceof Flag flag) {
            json.writeBoolean(flag.value());
        } else if (value instanceof Formula formula) {
            value(formula.data());
        } else if (value instanceof Matrix matrix) {
            value(Sequence.of(matrix.rows(), Sequence::new));
        } else if (value instanceof Table table) {
            value(table.records());
        } else if (value instanceof Fields fields) {
            json.writeStartObject();
            members(fields);
            json.writeEndObject();
        } else {
            json.writeStartArray();
            for (Value item : ((Sequence) value).items()) {
                value(item);
            }
            json.writeEndArray();
        }
    }

    /** Puts each term on a line of its own. Digits need no escaping, so they go round the generator. */
    private void terms(LongPolynomial polynomial) throws IOException {
        if (polynomial.isBivariate()) {
            json.writeBooleanField("symmetric", polynomial.isSymmetric());
        }
        json.writeFieldName("terms");
        json.writeRawValue("[");
        json.flush();
        String[] separator = {"\n"};
        polynomial.forEach(term -> {
            String exponents = "[" + polynomial.exponents(term, ", ") + ", \"";
            out.write(separator[0] + "    " + exponents + (term.negative() ? "-" : ""));
            out.write(term.digits());
            out.write("\"]");
            separator[0] = ",\n";
        });
        out.write("\n  ]");
    }
}

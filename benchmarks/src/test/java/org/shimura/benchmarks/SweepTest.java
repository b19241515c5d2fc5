package org.shimura.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SweepTest {
    private static final String TSV = """
            series\tlevel\tseconds\tpeak_bytes
            a < b\t10\t0.5\t1000
            a < b\t100\t5.0\t2000
            a < b\t1000\t50.0\t3000
            """;

    @Test
    void readsWhatItWrites() {
        assertEquals(TSV, Sweep.parse(TSV).tsv());
    }

    @Test
    void refusesATimeWithNoLogarithm() {
        assertThrows(IllegalArgumentException.class, () -> Sweep.parse(TSV.replace("0.5", "0.0")));
    }

    @Test
    void equalRatiosAreEqualStepsOnBothAxes() throws Exception {
        NodeList dots = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Plot.of(Sweep.parse(TSV)))))
                .getElementsByTagName("circle");
        assertEquals(3, dots.getLength());
        for (String axis : new String[] {"cx", "cy"}) {
            assertEquals(at(dots, 1, axis) - at(dots, 0, axis), at(dots, 2, axis) - at(dots, 1, axis), 0.2);
        }
    }

    private static double at(NodeList dots, int index, String axis) {
        return Double.parseDouble(((Element) dots.item(index)).getAttribute(axis));
    }
}

package org.shimura.core.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.shimura.algebra.PrimeField;
import org.shimura.contract.Tools;
import org.shimura.core.forms.FieldPoint;
import org.shimura.math.field.FieldMatrix;
import org.shimura.math.field.FiniteField;

class KeptEquationTest {
    @Test
    void fibreOfADamagedEquationIsWithheld() {
        FiniteField field =
                new FiniteField(PrimeField.of(1009), Tools.engine("java").modular());
        FieldPoint x = FieldPoint.of(field.element(3));
        FieldMatrix sound = FieldMatrix.ofRows(field, List.of(field.vector(5, 2), field.vector(2, 0)));
        assertEquals(Optional.of(field.polynomial(11, 2).monic()), new KeptEquation(sound, field).fibre(x));
        FieldMatrix damaged = FieldMatrix.ofRows(field, List.of(field.vector(5, 2), field.vector(7, 0)));
        String message = assertThrows(IllegalStateException.class, () -> new KeptEquation(damaged, field).fibre(x))
                .getMessage();
        assertTrue(message.contains("withheld (a fibre breaks the symmetry"), message);
    }
}

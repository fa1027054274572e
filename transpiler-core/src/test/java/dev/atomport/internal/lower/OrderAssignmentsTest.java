package dev.atomport.internal.lower;

import static dev.atomport.internal.print.Ports.body;
import static dev.atomport.internal.print.Ports.fromGlsl;
import static dev.atomport.internal.print.Ports.fromHlsl;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class OrderAssignmentsTest {
    @Test
    void hlslEvaluatesTheValueFirst() {
        assertEquals(
                "uint i = 0u;\nuint value = i;\ndata[i++] = value;\n",
                body(fromHlsl("", "uint i = 0;\ndata[i++] = i;")));
    }

    @Test
    void glslEvaluatesTheTargetFirst() {
        assertEquals(
                "uint i = 0u;\nuint index = i;\ndata[index] = i++;\n",
                body(fromGlsl("", "uint i = 0u;\ndata[i] = i++;")));
    }

    @Test
    void independentSidesAreUntouched() {
        String statements = "uint i = 0u, j = 0u;\ndata[i++] = j++;\n";
        assertEquals(statements, body(fromHlsl("", statements)));
        assertEquals(statements, body(fromGlsl("", statements)));
    }
}

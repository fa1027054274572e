package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class NameStructSizesTest {
    private static final String NODES = "RWByteAddressBuffer raw; struct Node { uint next; float weight; };";

    @Test
    void aStructsSizeIsAConstantBesideIt() {
        GlslPort.compute(NODES, "Node node = raw.Load<Node>(id.x * sizeof(Node));")
                .assertHas("float weight; }; const uint NodeSize = 8u;", "loadNode(id.x * NodeSize)");
    }

    @Test
    void soItIsWithoutARawBuffer() {
        GlslPort.compute("struct Node { uint next; };", "uint bytes = sizeof(Node);")
                .assertHas("uint bytes = NodeSize;");
    }

    @Test
    void aScalarsSizeIsANumber() {
        GlslPort.compute(NODES, "raw.Store(id.x * sizeof(uint), 1);")
                .assertHas("raw[id.x] = 1u;")
                .assertLacks("Size");
    }
}

package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class ExtractRawAccessorsTest {
    @Test
    void aStructGetsItsFunctions() {
        GlslPort.compute(
                        "RWByteAddressBuffer raw; struct Node { uint next; float weight; };",
                        "Node node = raw.Load<Node>(id.x * 8); raw.Store<Node>(0, node);")
                .assertHas(
                        "Node node = loadNode(id.x * 8u); storeNode(0u, node);",
                        "value.weight = uintBitsToFloat(raw[word + 1u]);");
    }

    @Test
    void oneFieldIsReadInPlace() {
        GlslPort.compute(
                        "RWByteAddressBuffer raw; struct Node { uint next; float weight; };",
                        "uint next = raw.Load<Node>(8).next;")
                .assertHas("uint next = raw[2];")
                .assertLacks("loadNode");
    }
}

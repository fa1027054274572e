package dev.atomport.internal.check.hlsl.declarations;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.internal.check.hlsl.CheckedHlsl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class SettleSelfTest {
    private static final String BOX =
            "struct Box { int side; int area() { return side * side; } void grow() { twice(); } void twice() { side *= 2; } };";

    @Test
    void onlyAMethodThatWritesTakesItsObjectInout() {
        CheckedHlsl checked = CheckedHlsl.of(BOX, "Box box = { 1 }; box.grow(); box.area();");
        assertEquals(
                Variable.Storage.IN_PARAMETER,
                checked.functions("area").get(0).parameters().get(0).storage());
        assertEquals(
                Variable.Storage.INOUT_PARAMETER,
                checked.functions("grow").get(0).parameters().get(0).storage());
        assertEquals(List.of(), checked.all(Expr.Sequence.class));
    }

    @Test
    void anObjectThatCannotBeWrittenIsCopied() {
        assertEquals(
                1,
                CheckedHlsl.of(BOX + "ConstantBuffer<Box> box;", "box.grow(); box.area();")
                        .all(Expr.Sequence.class)
                        .size());
    }
}

package dev.atomport.internal.check.hlsl.declarations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.atomport.internal.check.hlsl.CheckedHlsl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class BindSharedObjectsTest {
    private static final String CELLS = """
            struct Cell { uint hits; uint other; void hit(uint n) { InterlockedAdd(hits, n); } void mark() { other = 1; } uint get() { return hits; } };
            RWStructuredBuffer<Cell> cells; groupshared Cell tile;
            """;

    private static List<Type> parameters(FunctionSymbol function) {
        return function.parameters().stream().map(Variable::type).toList();
    }

    @Test
    void aMethodGetsOneVersionForEachGlobal() {
        CheckedHlsl checked = CheckedHlsl.of(CELLS, "cells[1].hit(2); cells[3].hit(4); tile.hit(5);");
        assertEquals(
                List.of(List.of(Type.INT, Type.UINT), List.of(Type.UINT)),
                checked.functions("hit").stream()
                        .map(BindSharedObjectsTest::parameters)
                        .toList());
        assertInstanceOf(
                Expr.Contents.class,
                Exprs.root(checked.all(Expr.Atomic.class).get(0).place()));
    }

    @Test
    void localObjectsAndMethodsThatOnlyReadStayAsTheyAre() {
        CheckedHlsl checked = CheckedHlsl.of(CELLS, "Cell cell = cells[0]; cell.mark(); cells[1].get();");
        for (Expr.Call call : checked.all(Expr.Call.class)) {
            assertInstanceOf(StructType.class, call.arguments().get(0).type());
        }
        assertEquals(2, checked.all(Expr.Call.class).size());
    }
}

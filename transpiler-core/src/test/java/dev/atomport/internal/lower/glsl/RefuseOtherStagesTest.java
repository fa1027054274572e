package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class RefuseOtherStagesTest {
    @Test
    void aFunctionForAnotherStageIsLeftOut() {
        GlslPort.compute("float slope(float x) { return ddx(x); } void cut(float x) { clip(x); }", "")
                .assertLacks("slope")
                .assertLacks("cut")
                .assertReports("left-out");
    }

    @Test
    void whatTheEntryPointReachesIsAnError() {
        GlslPort.fragment("groupshared uint total;", "total = 1;").assertRefused("not-in-glsl");
    }

    @Test
    void itsOwnStageKeepsIt() {
        GlslPort.fragment("float slope(float x) { return ddx(x); }", "").assertHas("return dFdx(x);");
    }
}

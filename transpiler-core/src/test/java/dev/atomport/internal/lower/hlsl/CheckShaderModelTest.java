package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class CheckShaderModelTest {
    @Test
    void shaderModel5RefusesWhatItLacks() {
        HlslPort.legacy("", "float16_t h;").reports(HlslWriterProblem.NEEDS_SHADER_MODEL);
        HlslPort.legacy("", "uint64_t w;").reports(HlslWriterProblem.NEEDS_SHADER_MODEL);
        HlslPort.legacy("", "subgroupElect();").reports(HlslWriterProblem.NEEDS_SHADER_MODEL);
        HlslPort.legacy("layout(binding = 0) buffer B { uint w[]; } b[2]; int i;", "b[i].w[0] = 1u;")
                .reports(HlslWriterProblem.NEEDS_SHADER_MODEL);
    }

    @Test
    void butOnlyWhereTheEntryPointGetsThere() {
        HlslPort.legacy("bool first() { return subgroupElect(); }", "double d = 1.0lf;")
                .has("double d = 1.0l;")
                .lacks("first");
    }

    @Test
    void sixteenBitTypesNeedTheirFlag() {
        HlslPort.compute("", "float16_t h;").reports(HlslWriterProblem.NEEDS_16_BIT_FLAG);
    }
}

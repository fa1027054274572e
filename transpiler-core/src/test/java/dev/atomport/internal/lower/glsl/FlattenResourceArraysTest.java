package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class FlattenResourceArraysTest {
    @Test
    void twoDimensionsBecomeOne() {
        GlslPort.compute("RWStructuredBuffer<uint> grid[2][3];", "grid[id.x][id.y][0] = 1;")
                .assertHas("grid[6];", "grid[id.x * 3u + id.y].data[0] = 1u;");
    }

    @Test
    void oneStays() {
        GlslPort.compute("RWStructuredBuffer<uint> row[3];", "row[id.x][0] = 1;")
                .assertHas("row[id.x].data[0] = 1u;");
    }
}

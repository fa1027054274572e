package dev.atomport.internal.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.print.Ports;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What one language says in a single call, and the other in several steps, must not grow with each trip. */
class RoundTripTest {
    private static final String FRAGMENT = """
            #version 460
            #extension GL_EXT_nonuniform_qualifier : require
            #extension GL_KHR_shader_subgroup_ballot : require
            layout(binding = 0) uniform sampler2D map;
            layout(binding = 1) uniform texture2DMS samples;
            layout(binding = 2) uniform sampler2D maps[];
            layout(std430, binding = 3) readonly buffer Queue { uint count; uvec2 items[]; } queue;
            layout(location = 0) in vec2 uv;
            layout(location = 0) out vec2 color;

            void main() {
                int i = int(uv.x);
                %s
            }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "color = textureQueryLod(maps[nonuniformEXT(i)], uv);",
                "int levels = textureQueryLevels(map); color = vec2(levels, textureSamples(samples));",
                "ivec2 size = textureSize(map, 1); color = vec2(size + textureSize(maps[nonuniformEXT(i)], 0));",
                "color = vec2(queue.items.length(), queue.items[i].y + queue.count);",
                "color = interpolateAtOffset(uv, vec2(0.25));",
                "color = vec2(gl_SubgroupLtMask.x, gl_SubgroupEqMask.y);"
            })
    void theSecondTripChangesNothing(String statements) {
        assertSettles(FRAGMENT.formatted(statements), Stage.FRAGMENT);
    }

    @Test
    void aPatchFunctionIsNotWrappedAgain() {
        assertSettles("""
                #version 450
                layout(vertices = 3) out;
                float level() { return gl_in[gl_InvocationID].gl_Position.x; }
                void main() {
                    if (gl_InvocationID == 0) { gl_TessLevelInner[0] = level(); }
                    gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;
                }
                """, Stage.HULL);
    }

    private static void assertSettles(String glsl, Stage stage) {
        List<String> ports = new ArrayList<>(List.of(glsl));
        for (int i = 0; i < 5; i++) {
            ports.add(Ports.of(ports.get(i), Options.builder().stage(stage)).text());
        }
        assertEquals(ports.get(3), ports.get(5));
    }
}

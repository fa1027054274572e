// Declarations with cooperative matrices do not stop a port that does not reach them.
#version 450
#extension GL_KHR_cooperative_matrix : require
#extension GL_KHR_memory_scope_semantics : require
layout(local_size_x = 32) in;
layout(binding = 0) buffer Cells { float cells[]; };

coopmat<float, gl_ScopeSubgroup, 16, 16, gl_MatrixUseAccumulator> sum;

void add(coopmat<float, gl_ScopeSubgroup, 16, 16, gl_MatrixUseAccumulator> tile) { sum += tile; }

void main() {
    cells[gl_LocalInvocationIndex] = 0.0;
}

// GLSL cannot keep a query in a struct, return one or assign one in a branch.

struct Walk {
    RayQuery<RAY_FLAG_NONE> query;
};

[numthreads(1, 1, 1)]
void main() {
    Walk walk;
    RayQuery<RAY_FLAG_NONE> first, second;
    if (second.Proceed()) first = second;
}

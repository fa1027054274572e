#include "expect.hlsli"

template<typename T> T twice(T x) { return x + x; }
template<> int twice<int>(int x) { return -1; }
template<typename T, int N> T total(vector<T, N> v) { T sum = 0; for (int i = 0; i < N; i++) sum += v[i]; return sum; }
template<typename T, uint N> uint lengthOf(T values[N]) { return N; }
template<int N> int constant() { return N; }
template<typename To, typename From> To convert(From x) { return (To)x; }
template<typename T> void swap(inout T a, inout T b) { T t = a; a = b; b = t; }
template<typename T> T first(RWStructuredBuffer<T> buffer) { return buffer[1023]; }
template<int N> struct Factorial { static const int value = N * Factorial<N - 1>::value; };
template<> struct Factorial<0> { static const int value = 1; };
template<typename A, typename B> struct Same { static const bool value = false; };
template<typename A> struct Same<A, A> { static const bool value = true; };
template<bool Holds, typename T = int> struct Only {};
template<typename T> struct Only<true, T> { using type = T; };
template<typename T> typename Only<Same<T, float>::value>::type kind(T x) { return 1; }
template<typename T> typename Only<!Same<T, float>::value>::type kind(T x) { return 2; }
template<typename T, int N = 2> struct Stack {
    T items[N];
    int size;
    void push(T item) { items[size++] = item; }
    T pop() { return items[--size]; }
    int never() { return items[0].missing; }
    template<typename U> U top() { return items[size - 1]; }
    Stack<T, N> copy();
};
template<typename E, int M> Stack<E, M> Stack<E, M>::copy() { return this; }
template<typename T> T early(T x);
int usesEarly() { return early(4u); }
template<typename U> U early(U y) { return y + 1; }
template<typename T> using Two = vector<T, 2>;
template<typename T, int N> int capacity(Stack<T, N> stack) { return N; }
int seen(float x) { return 1; }
template<typename T> int callSeen(T x) { return seen(x); }
int seen(int x) { return 2; }

[numthreads(1, 1, 1)]
void main() {
    int i = ZERO + 2;
    EXPECT(twice(i * 0.75f), 3);
    EXPECT(twice(i), -1);
    EXPECT(twice<uint>(i), 4);
    EXPECT(total(int3(1, i, 3)) + total(float2(0.5, 0.5)), 7);
    float values[5];
    EXPECT(lengthOf(values), 5);
    EXPECT(constant<3>() * 10 + constant<-1>(), 29);
    EXPECT(convert<int>(2.75f) * 2, 4);
    int j = 7;
    swap(i, j);
    EXPECT(i * 10 + j, 72);
    EXPECT(first(record), 0);
    EXPECT(Factorial<5>::value, 120);
    EXPECT(kind(1.0f) * 10 + kind(i), 12);
    Stack<float, 3> stack = (Stack<float, 3>)0;
    stack.push(1.5);
    stack.push(2.5);
    EXPECT(stack.top<int>() * 10, 20);
    EXPECT(stack.pop() * 2, 5);
    EXPECT(capacity(stack.copy()), 3);
    EXPECT(usesEarly(), 5);
    Two<int> pair = 4;
    EXPECT(pair.y, 4);
    EXPECT(callSeen(i) * 10 + seen(i), 12);
}

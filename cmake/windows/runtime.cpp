// What Pricelot adds to MinGW's libstdc++. A DLL's `new` can be replaced for all other DLLs only from within it.

// Wine's heap slows down with the number of blocks, which made a large forecast take many times as long.
#include <mimalloc-new-delete.h>

#include <cxxabi.h>

namespace {

/// MinGW cleans up after a thread in the order of first use. Unless this comes first, it frees the memory of
/// `thread_local` objects, Qt's among them, before it calls their destructors.
[[gnu::constructor(101)]] void destroyThreadLocalsFirst() {
    abi::__cxa_thread_atexit([](void*) {}, nullptr, nullptr);
}

} // namespace

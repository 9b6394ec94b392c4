# The table of expat's functions that CPython's `pyexpat` offers to C callers, as ElementTree's accelerator uses it.
# It is declared here because `pyexpat.h` needs `expat.h`, which Python does not install. The table grows only at its end.

ctypedef void *Parser

ctypedef void (*StartHandler)(void *, const char *, const char **) noexcept
ctypedef void (*EndHandler)(void *, const char *) noexcept
ctypedef void (*TextHandler)(void *, const char *, int) noexcept
ctypedef void (*PairHandler)(void *, const char *, const char *) noexcept

cdef struct Expat:
    const char *magic
    int size
    int MAJOR_VERSION
    int MINOR_VERSION
    int MICRO_VERSION
    void *ErrorString
    void *GetErrorCode
    void *GetErrorColumnNumber
    void *GetErrorLineNumber
    int (*Parse)(Parser, const char *, int size, int is_final) noexcept
    Parser (*ParserCreate_MM)(const char *encoding, const void *allocators, const char *separator) noexcept
    void (*ParserFree)(Parser) noexcept
    void (*SetCharacterDataHandler)(Parser, TextHandler) noexcept
    void *SetCommentHandler
    void *SetDefaultHandlerExpand
    void (*SetElementHandler)(Parser, StartHandler, EndHandler) noexcept
    void *SetNamespaceDeclHandler
    void (*SetProcessingInstructionHandler)(Parser, PairHandler) noexcept
    void *SetUnknownEncodingHandler
    void (*SetUserData)(Parser, void *) noexcept

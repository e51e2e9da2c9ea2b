// As much of iconv as FreeXL uses, which is whole texts to UTF-8. Debian 12 has no iconv for Windows.
#pragma once

#include <windows.h>

#include <stdlib.h>
#include <string.h>

typedef UINT_PTR iconv_t; // The code page.
enum { utf16_page = 1200, ascii_page = 20127 };

static iconv_t iconv_open(const char* to, const char* from)
{
    if (strncmp(from, "CP", 2) == 0) {
        return atoi(from + 2);
    }
    return strcmp(from, "UTF-16LE") == 0 ? utf16_page : strcmp(from, "MacRoman") == 0 ? CP_MACCP : ascii_page;
}

static size_t iconv(iconv_t page, char** in, size_t* in_left, char** out, size_t* out_left)
{
    if (*in_left == 0) {
        return 0;
    }
    wchar_t* wide = calloc(*in_left, sizeof(wchar_t));
    if (wide == NULL) {
        return -1;
    }
    int count = *in_left / 2;
    if (page == utf16_page) {
        memcpy(wide, *in, *in_left);
    } else {
        count = MultiByteToWideChar(page, 0, *in, *in_left, wide, *in_left);
    }
    const int written = WideCharToMultiByte(CP_UTF8, 0, wide, count, *out, *out_left, NULL, NULL);
    free(wide);
    *in += *in_left;
    *in_left = 0;
    *out += written;
    *out_left -= written;
    return written > 0 ? 0 : -1;
}

static int iconv_close(iconv_t page)
{
    return 0;
}

// A Direct3D 11 program for DXVK, under Wine or native. Each frame paints a texture, draws four tiles with it,
// reads the picture back and presents it. It prints a checksum of all the pictures.
#define COBJMACROS
#include <d3d11.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifndef _WIN32
#include <SDL3/SDL.h>
#endif

enum { WIDTH = 160, HEIGHT = 120, PATTERN_SIDE = 16, GROUP_SIDE = 4, TILES = 4 };
static const DXGI_FORMAT FORMAT = DXGI_FORMAT_R8G8B8A8_UNORM;

// The entry points of tiles.hlsl.
static const unsigned char PAINT[] = {
#embed <paint.dxbc>
};
static const unsigned char PLACE[] = {
#embed <place.dxbc>
};
static const unsigned char SHADE[] = {
#embed <shade.dxbc>
};

static ID3D11Device *device;
static ID3D11DeviceContext *context;
static IDXGISwapChain *swapchain;

// Everything that was made. DXVK ends its threads only when the last of it is released.
static IUnknown *objects[32];
static size_t object_count;

#define CHECK(call) check(call, #call)
#define CREATE(what, object, ...) (CHECK(ID3D11Device_Create##what(device, __VA_ARGS__, &object)), keep(object))

static void check(HRESULT result, const char *call) {
    if (FAILED(result)) {
        fprintf(stderr, "error %#x from %s\n", (unsigned)result, call);
        exit(1);
    }
}

static void keep(void *object) {
    objects[object_count++] = object;
}

static HWND open_window(void) {
#ifdef _WIN32
    return CreateWindowA("static", "tiles", WS_POPUP | WS_VISIBLE, 0, 0, WIDTH, HEIGHT, NULL, NULL, NULL, NULL);
#else
    return SDL_Init(SDL_INIT_VIDEO) ? SDL_CreateWindow("tiles", WIDTH, HEIGHT, SDL_WINDOW_VULKAN) : NULL;
#endif
}

static void create_device(void) {
    DXGI_SWAP_CHAIN_DESC description = {
        .BufferDesc = {.Width = WIDTH, .Height = HEIGHT, .Format = FORMAT},
        .SampleDesc.Count = 1,
        .BufferUsage = DXGI_USAGE_RENDER_TARGET_OUTPUT,
        .BufferCount = 1,
        .OutputWindow = open_window(),
        .Windowed = TRUE,
    };
    CHECK(D3D11CreateDeviceAndSwapChain(NULL, D3D_DRIVER_TYPE_HARDWARE, NULL, 0, NULL, 0, D3D11_SDK_VERSION,
                                        &description, &swapchain, &device, NULL, &context));
    keep(device);
    keep(context);
    keep(swapchain);
}

// One that is bound to nothing is for the host to read.
static ID3D11Resource *create_texture(UINT width, UINT height, UINT bindings) {
    D3D11_TEXTURE2D_DESC description = {
        .Width = width,
        .Height = height,
        .MipLevels = 1,
        .ArraySize = 1,
        .Format = FORMAT,
        .SampleDesc.Count = 1,
        .Usage = bindings ? D3D11_USAGE_DEFAULT : D3D11_USAGE_STAGING,
        .BindFlags = bindings,
        .CPUAccessFlags = bindings ? 0 : D3D11_CPU_ACCESS_READ,
    };
    ID3D11Texture2D *texture;
    CREATE(Texture2D, texture, &description, NULL);
    return (ID3D11Resource *)texture;
}

static ID3D11Buffer *create_buffer(UINT size, UINT bindings) {
    D3D11_BUFFER_DESC description = {size, D3D11_USAGE_DYNAMIC, bindings, D3D11_CPU_ACCESS_WRITE};
    ID3D11Buffer *buffer;
    CREATE(Buffer, buffer, &description, NULL);
    return buffer;
}

// DXVK gives a discarded buffer new memory, and so a new address.
static void rewrite(ID3D11Buffer *buffer, const void *bytes, size_t size) {
    D3D11_MAPPED_SUBRESOURCE mapping;
    CHECK(ID3D11DeviceContext_Map(context, (ID3D11Resource *)buffer, 0, D3D11_MAP_WRITE_DISCARD, 0, &mapping));
    memcpy(mapping.pData, bytes, size);
    ID3D11DeviceContext_Unmap(context, (ID3D11Resource *)buffer, 0);
}

static void bind_shaders(ID3D11Buffer *constants) {
    ID3D11ComputeShader *paint;
    CREATE(ComputeShader, paint, PAINT, sizeof PAINT, NULL);
    ID3D11DeviceContext_CSSetShader(context, paint, NULL, 0);
    ID3D11DeviceContext_CSSetConstantBuffers(context, 0, 1, &constants);

    ID3D11VertexShader *place;
    CREATE(VertexShader, place, PLACE, sizeof PLACE, NULL);
    ID3D11DeviceContext_VSSetShader(context, place, NULL, 0);
    ID3D11DeviceContext_VSSetConstantBuffers(context, 0, 1, &constants);

    ID3D11PixelShader *shade;
    CREATE(PixelShader, shade, SHADE, sizeof SHADE, NULL);
    ID3D11DeviceContext_PSSetShader(context, shade, NULL, 0);

    D3D11_TEXTURE_ADDRESS_MODE mirror = D3D11_TEXTURE_ADDRESS_MIRROR;
    D3D11_SAMPLER_DESC smooth = {D3D11_FILTER_MIN_MAG_MIP_LINEAR, mirror, mirror, mirror};
    ID3D11SamplerState *sampler;
    CREATE(SamplerState, sampler, &smooth);
    ID3D11DeviceContext_PSSetSamplers(context, 0, 1, &sampler);
}

static void bind_tiles(void) {
    static const float centres[TILES][2] = {{-0.5, -0.5}, {0.5, -0.5}, {-0.5, 0.5}, {0.5, 0.5}};
    ID3D11Buffer *buffer = create_buffer(sizeof centres, D3D11_BIND_VERTEX_BUFFER);
    rewrite(buffer, centres, sizeof centres);
    UINT stride = sizeof centres[0], offset = 0;
    ID3D11DeviceContext_IASetVertexBuffers(context, 0, 1, &buffer, &stride, &offset);

    D3D11_INPUT_ELEMENT_DESC centre = {"CENTRE", 0, DXGI_FORMAT_R32G32_FLOAT, 0, 0, D3D11_INPUT_PER_INSTANCE_DATA, 1};
    ID3D11InputLayout *layout;
    CREATE(InputLayout, layout, &centre, 1, PLACE, sizeof PLACE);
    ID3D11DeviceContext_IASetInputLayout(context, layout);
    ID3D11DeviceContext_IASetPrimitiveTopology(context, D3D11_PRIMITIVE_TOPOLOGY_TRIANGLESTRIP);

    D3D11_VIEWPORT viewport = {.Width = WIDTH, .Height = HEIGHT, .MaxDepth = 1};
    ID3D11DeviceContext_RSSetViewports(context, 1, &viewport);
}

static void paint_pattern(ID3D11UnorderedAccessView *canvas) {
    ID3D11UnorderedAccessView *none = NULL;
    ID3D11DeviceContext_CSSetUnorderedAccessViews(context, 0, 1, &canvas, NULL);
    ID3D11DeviceContext_Dispatch(context, PATTERN_SIDE / GROUP_SIDE, PATTERN_SIDE / GROUP_SIDE, 1);
    ID3D11DeviceContext_CSSetUnorderedAccessViews(context, 0, 1, &none, NULL);
}

static void draw_tiles(ID3D11RenderTargetView *target, ID3D11ShaderResourceView *pattern) {
    static const float background[4] = {0.1, 0.2, 0.1, 1};
    ID3D11DeviceContext_ClearRenderTargetView(context, target, background);
    ID3D11DeviceContext_OMSetRenderTargets(context, 1, &target, NULL);
    ID3D11DeviceContext_PSSetShaderResources(context, 0, 1, &pattern);
    ID3D11DeviceContext_DrawInstanced(context, 4, TILES, 0, 0);
}

static unsigned add_to_checksum(unsigned checksum, ID3D11Resource *picture) {
    D3D11_MAPPED_SUBRESOURCE mapping;
    CHECK(ID3D11DeviceContext_Map(context, picture, 0, D3D11_MAP_READ, 0, &mapping));
    for (int y = 0; y < HEIGHT; y++) {
        const unsigned *row = (const unsigned *)((const char *)mapping.pData + y * mapping.RowPitch);
        for (int x = 0; x < WIDTH; x++) {
            checksum = 31 * checksum + row[x];
        }
    }
    ID3D11DeviceContext_Unmap(context, picture, 0);
    return checksum;
}

int main(int count, char **arguments) {
    unsigned frames = count > 1 ? atoi(arguments[1]) : 1;
    create_device();
    ID3D11Resource *screen;
    CHECK(IDXGISwapChain_GetBuffer(swapchain, 0, &IID_ID3D11Texture2D, (void **)&screen));
    keep(screen);
    ID3D11RenderTargetView *target;
    CREATE(RenderTargetView, target, screen, NULL);
    ID3D11Resource *copy = create_texture(WIDTH, HEIGHT, 0);

    UINT written_and_read = D3D11_BIND_UNORDERED_ACCESS | D3D11_BIND_SHADER_RESOURCE;
    ID3D11Resource *texture = create_texture(PATTERN_SIDE, PATTERN_SIDE, written_and_read);
    ID3D11UnorderedAccessView *canvas;
    CREATE(UnorderedAccessView, canvas, texture, NULL);
    ID3D11ShaderResourceView *pattern;
    CREATE(ShaderResourceView, pattern, texture, NULL);

    ID3D11Buffer *constants = create_buffer(16, D3D11_BIND_CONSTANT_BUFFER);
    bind_shaders(constants);
    bind_tiles();

    unsigned checksum = 0;
    for (unsigned frame = 0; frame < frames; frame++) {
        rewrite(constants, &frame, sizeof frame);
        paint_pattern(canvas);
        draw_tiles(target, pattern);
        ID3D11DeviceContext_CopyResource(context, copy, screen);
        CHECK(IDXGISwapChain_Present(swapchain, 0, 0));
        checksum = add_to_checksum(checksum, copy);
    }

    ID3D11DeviceContext_ClearState(context);
    while (object_count > 0) {
        IUnknown *object = objects[--object_count];
        object->lpVtbl->Release(object);
    }
    printf("finished with the checksum %08x\n", checksum);
}

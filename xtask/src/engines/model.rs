//! A tiny language model in llama.cpp's GGUF format. Its weights are noise, so it only gives the engine work.

const LAYERS: u32 = 2;
const WIDTH: u32 = 128;
const HIDDEN_WIDTH: u32 = 384;
const HEADS: u32 = 2;
/// Unknown, start and end, then one token for each byte.
const TOKENS: u32 = 3 + 256;

const VERSION: u32 = 3;
const ALIGNMENT: usize = 32;

/// The types of values in the header.
mod value {
    pub const U32: u32 = 4;
    pub const I32: u32 = 5;
    pub const F32: u32 = 6;
    pub const STRING: u32 = 8;
    pub const ARRAY: u32 = 9;
}

/// The types of tensors.
mod tensor {
    pub const F32: u32 = 0;
    /// Blocks of a half-precision scale and 32 signed bytes.
    pub const Q8_0: u32 = 8;
}

/// The whole file, which is the same each time.
pub fn bytes() -> Vec<u8> {
    let mut file = File::default();
    describe(&mut file);
    file.matrix("token_embd", WIDTH, TOKENS);
    for layer in 0..LAYERS {
        let name = |part| format!("blk.{layer}.{part}");
        file.norm(&name("attn_norm"));
        for part in ["attn_q", "attn_k", "attn_v", "attn_output"] {
            file.matrix(&name(part), WIDTH, WIDTH);
        }
        file.norm(&name("ffn_norm"));
        file.matrix(&name("ffn_gate"), WIDTH, HIDDEN_WIDTH);
        file.matrix(&name("ffn_up"), WIDTH, HIDDEN_WIDTH);
        file.matrix(&name("ffn_down"), HIDDEN_WIDTH, WIDTH);
    }
    file.norm("output_norm");
    file.matrix("output", WIDTH, TOKENS);
    file.finish()
}

fn describe(file: &mut File) {
    file.setting("general.architecture", value::STRING, &string("llama"));
    for (key, number) in [
        ("llama.block_count", LAYERS),
        ("llama.context_length", 256),
        ("llama.embedding_length", WIDTH),
        ("llama.feed_forward_length", HIDDEN_WIDTH),
        ("llama.attention.head_count", HEADS),
    ] {
        file.setting(key, value::U32, &number.to_le_bytes());
    }
    file.setting("llama.attention.layer_norm_rms_epsilon", value::F32, &1e-5_f32.to_le_bytes());

    const UNKNOWN: i32 = 2;
    const CONTROL: i32 = 3;
    const BYTE: i32 = 6;
    let special = [("<unk>", UNKNOWN), ("<s>", CONTROL), ("</s>", CONTROL)];
    let special = special.into_iter().map(|(text, kind)| (text.to_owned(), kind));
    let tokens = special.chain((0..=u8::MAX).map(|byte| (format!("<0x{byte:02X}>"), BYTE)));
    let (texts, kinds): (Vec<_>, Vec<_>) =
        tokens.map(|(text, kind)| (string(&text), kind.to_le_bytes().to_vec())).unzip();
    file.setting("tokenizer.ggml.model", value::STRING, &string("llama"));
    file.setting("tokenizer.ggml.tokens", value::ARRAY, &array(value::STRING, &texts));
    file.setting("tokenizer.ggml.token_type", value::ARRAY, &array(value::I32, &kinds));
}

#[derive(Default)]
struct File {
    settings: Vec<Vec<u8>>,
    tensors: Vec<Vec<u8>>,
    data: Vec<u8>,
    noise: u64,
}

impl File {
    fn setting(&mut self, key: &str, kind: u32, value: &[u8]) {
        self.settings.push([&string(key)[..], &kind.to_le_bytes(), value].concat());
    }

    fn norm(&mut self, name: &str) {
        self.start_tensor(name, &[WIDTH], tensor::F32);
        self.data.extend(1_f32.to_le_bytes().repeat(WIDTH as usize));
    }

    fn matrix(&mut self, name: &str, inputs: u32, outputs: u32) {
        /// 1/1024 in half precision.
        const SCALE: u16 = 0x1400;
        self.start_tensor(name, &[inputs, outputs], tensor::Q8_0);
        for _ in 0..inputs * outputs / 32 {
            let weights = [(); 32].map(|()| self.next_noise());
            self.data.extend(SCALE.to_le_bytes().into_iter().chain(weights));
        }
    }

    /// The top byte of Knuth's linear congruential generator.
    fn next_noise(&mut self) -> u8 {
        self.noise = self.noise.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        self.noise.to_be_bytes()[0]
    }

    fn start_tensor(&mut self, name: &str, shape: &[u32], kind: u32) {
        let mut entry = string(&format!("{name}.weight"));
        entry.extend((shape.len() as u32).to_le_bytes());
        entry.extend(shape.iter().flat_map(|&length| u64::from(length).to_le_bytes()));
        entry.extend(kind.to_le_bytes());
        align(&mut self.data);
        entry.extend(count(self.data.len()));
        self.tensors.push(entry);
    }

    fn finish(self) -> Vec<u8> {
        let mut bytes = [*b"GGUF", VERSION.to_le_bytes()].concat();
        bytes.extend([self.tensors.len(), self.settings.len()].map(count).concat());
        bytes.extend(self.settings.iter().chain(&self.tensors).flatten());
        align(&mut bytes);
        bytes.extend(self.data);
        align(&mut bytes);
        bytes
    }
}

fn align(bytes: &mut Vec<u8>) {
    bytes.resize(bytes.len().next_multiple_of(ALIGNMENT), 0);
}

fn count(number: usize) -> [u8; 8] {
    (number as u64).to_le_bytes()
}

fn string(text: &str) -> Vec<u8> {
    [&count(text.len()), text.as_bytes()].concat()
}

fn array(kind: u32, elements: &[Vec<u8>]) -> Vec<u8> {
    [&kind.to_le_bytes()[..], &count(elements.len()), &elements.concat()].concat()
}

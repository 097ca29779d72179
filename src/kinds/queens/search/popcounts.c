#include "kinds/queens/search/popcounts.h"

#include <stddef.h>

enum { BLOCKS_IN_WORD = WORD_BITS / BLOCK_CELLS };

/* One block's share of the table, over the words that its cells can reach. */
typedef struct {
    const uint64_t *reach;
    const uint64_t *targets;
    int32_t words;
    uint8_t cells; /* those that are asked about */
} Block;

/* A count for each cell of a block, in the compiler's portable vectors. */
typedef int32_t BlockCounts __attribute__((vector_size(BLOCK_CELLS * sizeof(int32_t))));

/* Inlined into each variant, and its `count_block` with it. That raises `greatest` lane by lane. */
static inline __attribute__((always_inline)) int32_t
count_blocks(const ReachTable *table, const uint64_t *cells, const uint64_t *targets,
             int32_t *counts, void (*count_block)(Block, int32_t *counts, BlockCounts *greatest)) {
    BlockCounts greatest = {0};
    for (int32_t word = 0; word < table->words; word++) {
        const WordSpan near = reach_words(table, word);
        ptrdiff_t block = word * BLOCKS_IN_WORD;
        for (uint64_t rest = cells[word]; rest != 0; rest >>= BLOCK_CELLS, block++) {
            const uint64_t *reach = table->at + (block * table->words + near.first) * BLOCK_CELLS;
            count_block((Block){reach, targets + near.first, near.end - near.first, (uint8_t)rest},
                        counts + block * BLOCK_CELLS, &greatest);
        }
    }
    int32_t result = 0;
    for (int32_t lane = 0; lane < BLOCK_CELLS; lane++)
        result = larger(result, greatest[lane]);
    return result;
}

static inline void count_block_portable(Block block, int32_t *counts, BlockCounts *greatest) {
    for (uint64_t cells = block.cells; cells != 0;) {
        const int32_t cell = take_lowest_bit(&cells);
        int32_t count = 0;
        for (int32_t word = 0; word < block.words; word++)
            count += count_bits(block.reach[word * BLOCK_CELLS + cell] & block.targets[word]);
        counts[cell] = count;
        (*greatest)[0] = larger((*greatest)[0], count);
    }
}

static int32_t count_covered_portable(const ReachTable *table, const uint64_t *cells,
                                      const uint64_t *targets, int32_t *counts) {
    return count_blocks(table, cells, targets, counts, count_block_portable);
}

static uint64_t sparse_rows_portable(const Crossing *crossing, uint64_t rows, int32_t most) {
    uint64_t sparse = 0;
    while (rows != 0) {
        const int32_t row = take_lowest_bit(&rows);
        sparse |= (uint64_t)(count_bits(crossing_cells(crossing, row)) <= most) << row;
    }
    return sparse;
}

static const Popcounts PORTABLE = {"portable", count_covered_portable, sparse_rows_portable};

#ifdef __x86_64__
#include <immintrin.h>

#define WITH_AVX2 __attribute__((target("avx2")))
#define WITH_AVX512 __attribute__((target("avx512f,avx512vpopcntdq")))

/* AVX2 has no popcount: look each half byte up in a table, and add up the bytes of each lane. */
WITH_AVX2 static inline __m256i count_lanes_avx2(__m256i bits) {
    const __m256i table =
        _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
    const __m256i half = _mm256_set1_epi8(0x0F);
    const __m256i low = _mm256_shuffle_epi8(table, bits & half);
    const __m256i high = _mm256_shuffle_epi8(table, _mm256_srli_epi16(bits, 4) & half);
    return _mm256_sad_epu8(_mm256_add_epi8(low, high), _mm256_setzero_si256());
}

WITH_AVX2 static inline void record_block(__m256i block, int32_t *counts, BlockCounts *greatest) {
    _mm256_storeu_si256((__m256i_u *)counts, block);
    *greatest = (BlockCounts)_mm256_max_epi32((__m256i)*greatest, block);
}

WITH_AVX2 static inline void count_block_avx2(Block block, int32_t *counts, BlockCounts *greatest) {
    __m256i front = _mm256_setzero_si256();
    __m256i back = _mm256_setzero_si256();
    for (int32_t word = 0; word < block.words; word++) {
        const __m256i targets = _mm256_set1_epi64x((int64_t)block.targets[word]);
        const __m256i_u *reach = (const __m256i_u *)(block.reach + word * BLOCK_CELLS);
        front += count_lanes_avx2(_mm256_loadu_si256(reach) & targets);
        back += count_lanes_avx2(_mm256_loadu_si256(reach + 1) & targets);
    }
    const __m256i interleaved = front | _mm256_slli_epi64(back, 32);
    const __m256i order = _mm256_setr_epi32(0, 2, 4, 6, 1, 3, 5, 7);
    const BlockCounts asked = (block.cells & (BlockCounts){1, 2, 4, 8, 16, 32, 64, 128}) != 0;
    record_block(_mm256_permutevar8x32_epi32(interleaved, order) & (__m256i)asked, counts,
                 greatest);
}

WITH_AVX2 static int32_t count_covered_avx2(const ReachTable *table, const uint64_t *cells,
                                            const uint64_t *targets, int32_t *counts) {
    return count_blocks(table, cells, targets, counts, count_block_avx2);
}

WITH_AVX2 static uint64_t sparse_rows_avx2(const Crossing *crossing, uint64_t rows, int32_t most) {
    const __m256i rising = _mm256_set1_epi64x((int64_t)crossing->rising);
    const __m256i falling = _mm256_set1_epi64x((int64_t)crossing->falling);
    uint64_t dense = 0;
    for (int32_t first = lowest_bit(rows); first <= highest_bit(rows); first += 4) {
        const __m256i row = _mm256_setr_epi64x(0, 1, 2, 3) + first;
        const __m256i taken =
            _mm256_srlv_epi64(rising, row) | _mm256_srlv_epi64(falling, crossing->last_row - row);
        const __m256i counts = count_lanes_avx2(~taken & (int64_t)crossing->columns);
        const __m256i above = _mm256_cmpgt_epi64(counts, _mm256_set1_epi64x(most));
        dense |= (uint64_t)_mm256_movemask_pd(_mm256_castsi256_pd(above)) << first;
    }
    return rows & ~dense;
}

WITH_AVX512 static inline void count_block_avx512(Block block, int32_t *counts,
                                                  BlockCounts *greatest) {
    __m512i sums = _mm512_setzero_si512();
    for (int32_t word = 0; word < block.words; word++)
        sums += _mm512_popcnt_epi64(_mm512_loadu_si512(block.reach + word * BLOCK_CELLS) &
                                    (int64_t)block.targets[word]);
    record_block(_mm512_maskz_cvtepi64_epi32(block.cells, sums), counts, greatest);
}

WITH_AVX512 static int32_t count_covered_avx512(const ReachTable *table, const uint64_t *cells,
                                                const uint64_t *targets, int32_t *counts) {
    return count_blocks(table, cells, targets, counts, count_block_avx512);
}

WITH_AVX512 static uint64_t sparse_rows_avx512(const Crossing *crossing, uint64_t rows,
                                               int32_t most) {
    const __m512i rising = _mm512_set1_epi64((int64_t)crossing->rising);
    const __m512i falling = _mm512_set1_epi64((int64_t)crossing->falling);
    uint64_t dense = 0;
    for (int32_t first = 0; first <= crossing->last_row; first += 8) {
        const __m512i row = _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7) + first;
        const __m512i taken =
            _mm512_srlv_epi64(rising, row) | _mm512_srlv_epi64(falling, crossing->last_row - row);
        const __m512i counts = _mm512_popcnt_epi64(~taken & (int64_t)crossing->columns);
        dense |= (uint64_t)_mm512_cmpgt_epi64_mask(counts, _mm512_set1_epi64(most)) << first;
    }
    return rows & ~dense;
}

static const Popcounts AVX2 = {"AVX2", count_covered_avx2, sparse_rows_avx2};
static const Popcounts AVX512 = {"AVX-512", count_covered_avx512, sparse_rows_avx512};
#endif

int32_t popcounts_available(const Popcounts *variants[POPCOUNT_VARIANTS]) {
    int32_t count = 0;
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vpopcntdq"))
        variants[count++] = &AVX512;
    if (__builtin_cpu_supports("avx2"))
        variants[count++] = &AVX2;
#endif
    variants[count++] = &PORTABLE;
    return count;
}

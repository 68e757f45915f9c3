//! The limits on a run, and a copying collector.

use super::code::{Fault, Slot};
use super::heap::{Header, Heap, Kind, Value};
use super::interface::FailureKind;
use super::machine::{Continuation, Machine, Stop};
use super::monitor::Obligation;

const WORD: usize = size_of::<u64>();

/// How much may be allocated between collections, at least. It is meant to fit the processor's cache.
const NURSERY_BYTES: usize = 2 << 20;

/// Stacks can grow without any allocation, so they are measured this often.
const STEPS_BETWEEN_PAUSES: u64 = 1 << 15;

/// How far down a chain of proxies the collector looks for one that makes the first redundant.
const PROXY_LOOKAHEAD: usize = 64;

/// When the machine has to pause.
#[derive(Default)]
pub(super) struct Schedule {
    steps: u64,
    heap_words: usize,
    /// The size of heap and stacks at which to collect.
    collect_at: usize,
    /// The last collection's old space, to copy into next time.
    spare: Vec<u64>,
}

impl Schedule {
    #[inline(always)]
    pub(super) fn is_due(&self, steps: u64, heap: &Heap) -> bool {
        steps >= self.steps || heap.words.len() > self.heap_words
    }
}

impl Machine<'_> {
    /// `live` lists the slots of the current frame that are still needed.
    #[cold]
    pub(super) fn pause(&mut self, live: &[Slot]) -> Result<(), Stop> {
        let (max_steps, max_heap) = (self.program.options.max_steps.unwrap_or(u64::MAX), self.max_heap());
        if self.steps > max_steps {
            return Err(Fault::new(FailureKind::StepLimit, format!("stopped at the limit of {max_steps} steps")).into());
        }
        self.program.db.unwind_if_revision_cancelled();
        let nursery = NURSERY_BYTES.min(max_heap);
        if self.bytes() >= self.schedule.collect_at.max(nursery) {
            self.collect(live);
            let bytes = self.bytes();
            self.make_room(bytes)?;
            // Near the limit it collects sooner, so that the process does not take many times as much.
            self.schedule.collect_at = bytes + (2 * bytes).min((max_heap - bytes).max(max_heap / 4)).max(nursery);
        }
        let room = self.schedule.collect_at.max(nursery).saturating_sub(self.bytes());
        self.schedule.heap_words = self.heap.words.len() + room / WORD;
        self.schedule.steps = (self.steps + STEPS_BETWEEN_PAUSES).min(max_steps.saturating_add(1));
        Ok(())
    }

    /// Frames are numbered in 32 bits, which no larger limit would leave room for.
    fn max_heap(&self) -> usize {
        (self.program.options.max_heap as u64).min(16 << 30) as usize
    }

    /// Fails if this much data is past the limit.
    pub(super) fn make_room(&self, bytes: usize) -> Result<(), Stop> {
        let limit = self.max_heap();
        if bytes <= limit {
            return Ok(());
        }
        let units = [(30, "GiB"), (20, "MiB"), (10, "KiB")];
        let (shift, unit) =
            units.into_iter().find(|(shift, _)| limit.trailing_zeros() >= *shift).unwrap_or((0, "bytes"));
        let message = format!("stopped at the heap limit of {} {unit}", limit >> shift);
        Err(Fault::new(FailureKind::HeapLimit, message).into())
    }

    fn bytes(&self) -> usize {
        (self.heap.words.len() + self.floor + self.pending.len()) * WORD
            + self.continuations.len() * size_of::<Continuation>()
            + self.program.monitor.obligations.len() * size_of::<Obligation>()
            + self.program.bytes()
    }

    fn collect(&mut self, live: &[Slot]) {
        let counts = self.continuations.iter_mut().rev().filter_map(|continuation| match continuation {
            Continuation::Discharge(count) => Some(count),
            _ => None,
        });
        self.program.monitor.prune(self.program.db, &mut self.heap, counts);

        let mut copier = Copier { from: std::mem::take(&mut self.heap), to: std::mem::take(&mut self.schedule.spare) };
        // Nested cases share a frame, and a slot must not be moved twice.
        let mut is_moved = vec![false; self.slots.len()];
        let mut move_frame = |copier: &mut Copier, base: usize, live: &[Slot]| {
            for position in live.iter().map(|slot| base + *slot as usize) {
                if !std::mem::replace(&mut is_moved[position], true) {
                    self.slots[position] = copier.copy(self.slots[position]);
                }
            }
        };
        move_frame(&mut copier, self.base, live);
        for continuation in &mut self.continuations {
            match continuation {
                Continuation::Case { case, base, .. } => move_frame(&mut copier, *base as usize, &case.live),
                Continuation::Update(thunk) => *thunk = copier.copy(*thunk),
                Continuation::Apply { .. }
                | Continuation::Discharge(_)
                | Continuation::Catch
                | Continuation::Finish => {}
            }
        }
        let globals = self.program.targets.iter_mut().filter_map(|target| target.thunk.as_mut());
        let obligations = self.program.monitor.obligations.iter_mut().map(|obligation| &mut obligation.value);
        for root in self.pending.iter_mut().chain(globals).chain(obligations) {
            *root = copier.copy(*root);
        }
        copier.scan();
        (self.heap.words, self.schedule.spare) = (copier.to, copier.from.words);
        self.schedule.spare.clear();
        self.schedule.spare.shrink_to(16 * NURSERY_BYTES / WORD);
    }
}

struct Copier {
    from: Heap,
    to: Vec<u64>,
}

impl Copier {
    #[inline]
    fn copy(&mut self, mut value: Value) -> Value {
        loop {
            let header = self.from.header(value);
            match header.kind() {
                Kind::Small => return value,
                Kind::Moved => return self.from.field(value, 0),
                Kind::Indirection => value = self.from.follow(value),
                Kind::Counter if self.is_redundant(value, header.info()) => {
                    self.from.overwrite(value, Kind::Indirection, self.from.field(value, 0));
                }
                _ => {
                    let moved = Value::at(self.to.len());
                    self.to.extend_from_slice(&self.from.words[value.address()..][..=header.size()]);
                    self.from.overwrite(value, Kind::Moved, moved);
                    return moved;
                }
            }
        }
    }

    /// A counter of the same site further down sees every demand that this one does, and checks the same claim.
    fn is_redundant(&mut self, mut counter: Value, site: u32) -> bool {
        for _ in 0..PROXY_LOOKAHEAD {
            counter = self.from.follow(self.from.field(counter, 0));
            let header = self.from.header(counter);
            match header.kind() {
                Kind::Counter if header.info() == site => return true,
                Kind::Counter | Kind::Proxy => {}
                _ => break,
            }
        }
        false
    }

    fn scan(&mut self) {
        let mut address = 0;
        while let Some(header) = self.to.get(address).copied().map(Header) {
            if header.kind().holds_values() {
                for field in address + 1..=address + header.size() {
                    self.to[field] = self.copy(Value(self.to[field])).0;
                }
            }
            address += 1 + header.size();
        }
    }
}

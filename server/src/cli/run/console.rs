//! Gives a running program this process's streams, files and environment.

use std::fs::{File, OpenOptions};
use std::io::{self, BufWriter, IsTerminal, Read, Stdout, Write};

use rustc_hash::FxHashMap;
use thunkscope_analysis::{Console, OpenMode, Stream};

pub(super) struct Process {
    output: BufWriter<Stdout>,
    /// Someone is watching, so each line should appear as soon as it is complete.
    is_interactive: bool,
    lost_its_reader: bool,
    files: FxHashMap<Stream, BufWriter<File>>,
    last_stream: Stream,
}

impl Default for Process {
    fn default() -> Self {
        Self {
            output: BufWriter::new(io::stdout()),
            is_interactive: io::stdout().is_terminal(),
            lost_its_reader: false,
            files: FxHashMap::default(),
            last_stream: Stream::ERROR,
        }
    }
}

impl Process {
    /// Writes out all that is still buffered.
    pub(super) fn finish(&mut self) -> io::Result<()> {
        let files = self.files.values_mut().try_for_each(BufWriter::flush);
        match self.flush(Stream::OUTPUT) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error),
            _ => files,
        }
    }

    pub(super) fn lost_its_reader(&self) -> bool {
        self.lost_its_reader
    }

    fn file(&mut self, stream: Stream) -> io::Result<&mut BufWriter<File>> {
        self.files.get_mut(&stream).ok_or_else(|| io::Error::other("the handle is not open for this"))
    }
}

impl Console for Process {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        match stream {
            Stream::OUTPUT => {
                let written = self.output.write_all(bytes);
                written.inspect_err(|error| self.lost_its_reader = error.kind() == io::ErrorKind::BrokenPipe)?;
                if self.is_interactive && bytes.ends_with(b"\n") { self.output.flush() } else { Ok(()) }
            }
            Stream::ERROR => self.output.flush().and(io::stderr().write_all(bytes)),
            _ => self.file(stream)?.write_all(bytes),
        }
    }

    fn read(&mut self, stream: Stream, buffer: &mut [u8]) -> io::Result<usize> {
        if stream == Stream::INPUT {
            // A prompt has to be seen before the program waits for the answer.
            self.output.flush()?;
            return io::stdin().read(buffer);
        }
        let file = self.file(stream)?;
        file.flush()?;
        file.get_mut().read(buffer)
    }

    fn flush(&mut self, stream: Stream) -> io::Result<()> {
        match stream {
            Stream::OUTPUT => self.output.flush(),
            _ => self.files.get_mut(&stream).map_or(Ok(()), BufWriter::flush),
        }
    }

    fn open(&mut self, path: &str, mode: OpenMode) -> io::Result<Stream> {
        let file = OpenOptions::new()
            .read(matches!(mode, OpenMode::Read | OpenMode::ReadWrite))
            .write(mode != OpenMode::Read)
            .create(mode != OpenMode::Read)
            .truncate(mode == OpenMode::Write)
            .append(mode == OpenMode::Append)
            .open(path)?;
        self.last_stream.0 += 1;
        self.files.insert(self.last_stream, BufWriter::new(file));
        Ok(self.last_stream)
    }

    fn close(&mut self, stream: Stream) -> io::Result<()> {
        let flushed = self.flush(stream);
        self.files.remove(&stream);
        flushed
    }

    fn environment_variable(&mut self, name: &str) -> Option<String> {
        std::env::var_os(name).map(|value| value.to_string_lossy().into_owned())
    }
}

//! Diagnostics with the source lines that they are about.

use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use thunkscope_analysis::{Analysis, FileRange, Severity};

use super::inputs::View;
use super::report::{Diagnostic, FileReport, UNREADABLE_FILE};
use super::terminal::{Colour, printable};
use crate::threads::fenced;

/// A related place this near is drawn into the same excerpt.
const NEARBY_LINES: u32 = 30;

/// A stretch of source to underline.
pub(super) struct Mark<'a> {
    pub(super) place: FileRange,
    pub(super) kind: AnnotationKind,
    pub(super) label: Option<&'a str>,
}

pub(super) fn render(view: &View, report: &FileReport, colour: Colour) -> String {
    let renderer = if colour.is_on() { Renderer::styled() } else { Renderer::plain() };
    let render = |diagnostic: &Diagnostic| {
        let drawn = fenced(|| renderer.render(&[group(view, &report.path, diagnostic)]));
        drawn.unwrap_or_else(|_| printable(&format!("{}: {}", report.path, diagnostic.message)).into_owned()) + "\n\n"
    };
    report.diagnostics.iter().filter(|diagnostic| diagnostic.code != UNREADABLE_FILE).map(render).collect()
}

fn group(view: &View, path: &str, diagnostic: &Diagnostic) -> Group<'static> {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Information => Level::NOTE,
        Severity::Hint => Level::HELP.with_name("hint"),
    };
    let message = printable(&diagnostic.message);
    let (title, detail) = message.split_once('\n').unwrap_or((&message, ""));
    let mut group = Group::with_title(level.primary_title(title.to_owned()).id(diagnostic.code));
    let Some(place) = diagnostic.span.place else { return group.element(Origin::path(printable(path).into_owned())) };

    let mut near = vec![Mark { place, kind: AnnotationKind::Primary, label: None }];
    let mut far = Vec::new();
    for related in &diagnostic.related {
        let Some(other) = related.span.place else { continue };
        let distance = related.span.start.line.abs_diff(diagnostic.span.start.line);
        let marks = if other.file == place.file && distance <= NEARBY_LINES { &mut near } else { &mut far };
        marks.push(Mark { place: other, kind: AnnotationKind::Context, label: Some(&related.message) });
    }
    let draw = |marks: &[Mark<'_>]| snippet(&view.analysis, &view.path(marks.first()?.place.file), marks);
    group = group.elements(draw(&near)).elements(far.chunks(1).filter_map(draw));
    if !detail.trim().is_empty() {
        group = group.element(Level::NOTE.no_name().message(detail.trim_matches('\n').to_owned()));
    }
    group
}

/// The lines around marks in one file. The renderer gets no more, so that its cost does not grow with the file.
pub(super) fn snippet(
    analysis: &Analysis,
    path: &str,
    marks: &[Mark<'_>],
) -> Option<Snippet<'static, Annotation<'static>>> {
    let file = marks.first()?.place.file;
    let text = analysis.text(file);
    let clamp = |mark: &Mark<'_>| {
        let range = Range::<usize>::from(mark.place.range);
        text.floor_char_boundary(range.start)..text.floor_char_boundary(range.end)
    };
    let first = marks.iter().map(|mark| clamp(mark).start).min()?;
    let last = marks.iter().map(|mark| clamp(mark).end).max()?;
    let start = text[..first].rfind('\n').map_or(0, |at| at + 1);
    let end = text[last..].find('\n').map_or(text.len(), |at| last + at);
    let annotation = |mark: &Mark<'_>| {
        let range = clamp(mark);
        mark.kind.span(range.start - start..range.end - start).label(mark.label.map(|it| printable(it).into_owned()))
    };
    let snippet = Snippet::source(printable(&text[start..end]).into_owned())
        .line_start(analysis.line_index(file).ok()?.try_line_col(start.try_into().ok()?)?.line as usize + 1)
        .path(printable(path).into_owned());
    Some(snippet.annotations(marks.iter().map(annotation)))
}

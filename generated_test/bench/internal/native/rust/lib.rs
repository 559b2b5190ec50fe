//! Gives the regex crate the interface of ../finder.h.

use regex::bytes::{Regex, RegexBuilder, RegexSet, RegexSetBuilder};
use std::ffi::{c_char, c_int, CStr};
use std::{ptr, slice};

/// The default limits refuse large lists, or make their lazy DFA give up.
const MEMORY: usize = 1 << 30;

fn leak<T, E>(built: Result<T, E>) -> *mut T {
    built.map_or(ptr::null_mut(), |value| Box::into_raw(Box::new(value)))
}

#[no_mangle]
pub unsafe extern "C" fn rust_compile(pattern: *const c_char, utf8: bool) -> *mut Regex {
    let mut builder = RegexBuilder::new(&CStr::from_ptr(pattern).to_string_lossy());
    leak(builder.unicode(utf8).size_limit(MEMORY).dfa_size_limit(MEMORY).build())
}

#[no_mangle]
pub unsafe extern "C" fn rust_compile_set(patterns: *const *const c_char, n: usize, utf8: bool) -> *mut RegexSet {
    let patterns = slice::from_raw_parts(patterns, n).iter().map(|&p| CStr::from_ptr(p).to_string_lossy());
    leak(RegexSetBuilder::new(patterns).unicode(utf8).size_limit(MEMORY).dfa_size_limit(MEMORY).build())
}

#[no_mangle]
pub unsafe extern "C" fn rust_find(re: &Regex, text: *const u8, size: usize, from: usize, span: Option<&mut [usize; 2]>) -> c_int {
    let text = slice::from_raw_parts(text, size);
    match span {
        None => re.is_match(text).into(),
        Some(span) => re.find_at(text, from).map(|m| *span = [m.start(), m.end()]).is_some().into(),
    }
}

#[no_mangle]
pub unsafe extern "C" fn rust_find_in_set(set: &RegexSet, text: *const u8, size: usize, _from: usize, _span: *mut usize) -> c_int {
    set.is_match(slice::from_raw_parts(text, size)).into()
}

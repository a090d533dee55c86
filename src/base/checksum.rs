//! The checksum in links and in the ids of questionnaires. Released links hold it, so it cannot change.

use crc::{CRC_32_ISO_HDLC, Crc};

/// The CRC-32 of zip and PNG. This library's table is 1 kB, where faster ones would add 16 kB to the expert's page.
pub fn crc32(bytes: &[u8]) -> u32 {
    const CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);
    CRC.checksum(bytes)
}

#[cfg(test)]
mod tests {
    #[test]
    fn gives_the_standard_check_value() {
        assert_eq!(super::crc32(b"123456789"), 0xcbf4_3926);
    }
}

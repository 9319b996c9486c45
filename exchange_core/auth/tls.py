"""A server's TLS certificate: one that is given, or a self-signed one that it keeps."""

import hashlib
import ipaddress
import ssl
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import NameOID

from exchange_core.inputs import InputError

PEM = serialization.Encoding.PEM


class TlsIdentity(NamedTuple):
    """A server's TLS context, and the SHA-256 fingerprint of its certificate."""

    context: ssl.SSLContext
    fingerprint: str


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def fingerprint_of(der: bytes) -> str:
    return hashlib.sha256(der).digest().hex(":").upper()


def load_identity(certificate: Path, key: Path | None = None) -> TlsIdentity:
    """Load a PEM certificate and its key. With no `key`, the certificate's file holds both."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    try:
        context.load_cert_chain(certificate, key, password="")
        leaf = x509.load_pem_x509_certificate(certificate.read_bytes())
    except (OSError, ValueError) as error:
        files = f"{certificate} and {key}" if key else str(certificate)
        cause = (
            "not a PEM certificate with its unencrypted key"
            if isinstance(error, ssl.SSLError | ValueError)
            else error.strerror
        )
        raise InputError(f"{files}: {cause}") from error
    return TlsIdentity(context, fingerprint_of(leaf.public_bytes(serialization.Encoding.DER)))


def self_signed_identity(folder: Path) -> TlsIdentity:
    """Load the data folder's self-signed certificate, making it if there is none.

    Terminals pin it, so it is made only once.
    """
    path = folder / "tls" / "server.pem"
    if not path.exists():
        try:
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            draft = path.with_suffix(".draft")
            draft.touch(0o600)
            draft.write_bytes(_self_signed())
            draft.replace(path)
        except OSError as error:
            raise InputError(f"{path}: cannot be made: {error.strerror}") from error
    return load_identity(path)


def _self_signed() -> bytes:
    """A new certificate and its private key, as PEM."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, "Openbell")])
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=3650))
        .add_extension(x509.SubjectAlternativeName([x509.DNSName("localhost")]), critical=False)
        .sign(key, hashes.SHA256())
    )
    secret = key.private_bytes(PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return certificate.public_bytes(PEM) + secret

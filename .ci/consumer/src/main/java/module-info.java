module consumer {
    requires org.imxicons;
}
